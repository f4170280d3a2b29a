// A Gradescope autograder: this very grader, the libraries it runs on, and the suite's settings.
#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <link.h>
#include <sys/auxv.h>

#include <memory>

#include "grader/embedded.h"
#include "grader/export/export.h"
#include "grader/files/roles.h"
#include "grader/interrupt.h"
#include "grader/output_folder.h"
#include "support/failure.h"
#include "support/process.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

int addLoadedLibrary(dl_phdr_info* library, size_t /*size*/, void* files) {
  fs::path path = library->dlpi_name;
  if (!path.has_parent_path()) return 0;  // the program itself, or the kernel's own
  bool isLoader = library->dlpi_addr == ::getauxval(AT_BASE);
  std::string name = isLoader ? "libexec/spl/ld.so" : "lib/" + path.filename().native();
  static_cast<OutputFiles*>(files)->push_back({name, "", path, FileMode::Executable});
  return 0;
}

OutputFiles autograderFiles(const Suite& suite) {
  const SuiteOptions& options = suite.options;
  OutputFiles files = {{"setup.sh", std::string(embedded::setup_sh), {}, FileMode::Executable},
                       {"run_autograder",
                        fillTemplate(embedded::run_autograder,
                                     {{"PROJECT", std::string(projectName(options.project))}}),
                        {},
                        FileMode::Executable}};
  for (const char* helper : {"libexec/spl/spl-grade", "libexec/spl/spl-supervisor"}) {
    files.push_back({helper, "", installationRoot() / helper, FileMode::Executable});
  }
  ::dl_iterate_phdr(addLoadedLibrary, &files);

  if (options.seed) files.push_back({"seed", std::to_string(*options.seed)});
  if (!options.rubric.empty()) files.push_back({"rubric.toml", suite.rubric.source});
  for (const Case& one : suite.cases) {
    if (suite.groups[one.group].name != kInstructorGroup) continue;
    files.push_back({"cases" + one.name.substr(kInstructorGroup.size()), one.expectation.input});
  }
  return files;
}

class ZipWriter {
 public:
  ZipWriter() {
    check(::archive_write_set_format_zip(archive_.get()));
    check(::archive_write_set_options(archive_.get(), "compression-level=3"));
    check(::archive_write_set_bytes_in_last_block(archive_.get(), 1));
    check(::archive_write_open(archive_.get(), &bytes_, nullptr, collectBytes, nullptr));
  }

  void add(const OutputFile& file) {
    constexpr time_t kFixedTime = 946'728'000;  // The same suite then gives the same zip.
    std::string contents = file.bytes();
    std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(::archive_entry_new(),
                                                                   ::archive_entry_free);
    ::archive_entry_set_pathname(entry.get(), file.name.c_str());
    ::archive_entry_set_mode(entry.get(), AE_IFREG | (file.mode == FileMode::Data ? 0644 : 0755));
    ::archive_entry_set_size(entry.get(), std::ssize(contents));
    ::archive_entry_set_mtime(entry.get(), kFixedTime, 0);
    check(::archive_write_header(archive_.get(), entry.get()));
    check(::archive_write_data(archive_.get(), contents.data(), contents.size()));
  }

  std::string finish() {
    check(::archive_write_close(archive_.get()));
    return std::move(bytes_);
  }

 private:
  static la_ssize_t collectBytes(archive* /*archive*/, void* bytes, const void* block,
                                 size_t size) {
    static_cast<std::string*>(bytes)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
  }

  void check(la_ssize_t status) const {
    if (status >= ARCHIVE_WARN) return;
    throw Failure(ExitStatus::BadEnvironment,
                  fmt::format("cannot make the zip: {}", ::archive_error_string(archive_.get())));
  }

  std::string bytes_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{::archive_write_new(), ::archive_write_free};
};

}  // namespace

fs::path exportGradescope(const Suite& suite, const fs::path& out) {
  bool namesTheZip = out == "-" || extensionOf(out.native()) == ".zip";
  if (!namesTheZip) makeFolder(out);
  ZipWriter zip;
  for (const OutputFile& file : autograderFiles(suite)) {
    zip.add(file);
    throwIfInterrupted();
  }
  fs::path path = namesTheZip ? out : out / "autograder.zip";
  writeFile(path, zip.finish());
  return path;
}

}  // namespace spl::grader
