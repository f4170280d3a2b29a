// What `spl grammar table` shows.
#pragma once

#include <string>

#include "grammar/document/document.h"
#include "grammar/tables/conflict_examples.h"

namespace spl::grammar {

struct TableParts {
  bool productions = true;
  bool items = true;
  bool table = true;
  bool conflicts = true;
};

void showProductions(const Grammar& grammar, bool withAugmented, Document& document);

// For a table that is built already. It shows no productions.
void showLrTable(const Grammar& grammar, const Sets& sets, const LrTable& table, TableParts parts,
                 Document& document);

// Builds the table of `method`, which is one of kTableMethods, and shows it.
void showTable(const Grammar& given, Method method, TableParts parts, Document& document,
               Preference preference = {});
std::string tableJson(const Grammar& given, Method method, TableParts parts,
                      Preference preference = {});

}  // namespace spl::grammar
