#pragma once

namespace spl::playground {

// Whether an exception is on its way to a handler. std::uncaught_exceptions() is always 0 here.
bool isUnwinding();

}  // namespace spl::playground
