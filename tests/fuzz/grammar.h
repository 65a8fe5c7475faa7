// Text from the grammar of TLA+, so that a fuzzer gets past the parser and into the evaluator.
#pragma once

#include <random>
#include <string>

namespace tlastep::test {

/// The units of a small module with Init, Next and Inv. They resolve, and may fail to evaluate.
std::string grownUnits(std::minstd_rand& random);
/// `text` with what stands in one pair of its parentheses replaced. Unchanged if it has none.
std::string withRegrownPart(std::string text, std::minstd_rand& random);

} // namespace tlastep::test
