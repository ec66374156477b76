// The primitives that the proved logic of the vector scan calls, for each instruction set.

namespace hn = hwy::HWY_NAMESPACE;

#include "classical/filter-inl.hpp"
#include "classical/lanes-inl.hpp"
// The keys use the primitives above.
#include "classical/keys-inl.hpp"
