spl_library(direct USES support ast runtime)
spl_embed(direct ${SPL_RUNTIME_IMAGES})
add_dependencies(spl_direct spl_runtime_images)
