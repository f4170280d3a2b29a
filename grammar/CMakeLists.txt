spl_library(grammar USES support)
spl_embed(grammar drawing/railroad.svg generate/recogniser.c report/report.css report/report.html)
