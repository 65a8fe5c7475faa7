#include "core/eval/modules/library.h"

#include "core/platform/phrase.h"
#include "core/text/decimal.h"

#include <cmath>
#include <numeric>

namespace tlastep::eval {
namespace {

std::vector<double> countsOf(Value function, std::int64_t least) {
    std::vector<double> counts;
    for (const Value count : value::explicitFunction(function).items()) {
        if (value::integerOf(count) < least)
            value::failExpected(phrase("a count of at least {}", least), count);
        counts.push_back(static_cast<double>(value::integerOf(count)));
    }
    return counts;
}

/// The chance that a chi-squared variable exceeds `statistic`. Two more degrees of freedom add one Poisson term.
double upperTail(double statistic, std::size_t degrees) {
    const double half = statistic / 2;
    const bool isOdd = degrees % 2 == 1;
    double tail = isOdd ? std::erfc(std::sqrt(half)) : 0;
    double logTerm = isOdd ? std::log(half) / 2 - half - std::log(std::tgamma(1.5)) : -half;
    for (std::size_t reached = degrees % 2; reached < degrees; reached += 2) {
        tail += std::exp(logTerm);
        logTerm += std::log(half / (static_cast<double>(reached) / 2 + 1));
    }
    return tail;
}

Value chiSquare(const Call& call) {
    const std::vector<double> expected = countsOf(call[0], 1);
    const std::vector<double> actual = countsOf(call[1], 0);
    if (expected.size() != actual.size() || expected.size() < 2)
        fail(phrase("ChiSquare needs as many actual counts as expected ones, and at least two"));
    std::string_view level = value::stringOf(call[2]);
    const double alpha = text::takeDecimal(level).value_or(0);
    if (!level.empty() || alpha <= 0 || alpha > 0.5)
        value::failExpected("a significance level above 0 and up to 0.5, such as \"0.05\"", call[2]);

    const double scale =
        std::accumulate(actual.begin(), actual.end(), 0.0) / std::accumulate(expected.begin(), expected.end(), 0.0);
    double statistic = 0;
    for (std::size_t i = 0; i < expected.size() && scale > 0; ++i)
        statistic += std::pow(actual[i] - scale * expected[i], 2) / (scale * expected[i]);
    return Value::boolean(upperTail(statistic, expected.size() - 1) >= alpha);
}

constexpr Native statisticsTable[] = {{"Statistics", "ChiSquare", 3, chiSquare, Purity::Costly}};

} // namespace

Natives statisticsNatives() {
    return statisticsTable;
}

} // namespace tlastep::eval
