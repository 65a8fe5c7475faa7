#include "app/cli/exit_status.h"

namespace tlastep::cli {

int statusOf(Fault fault) {
    switch (fault) {
    case Fault::Spec:
        return status::badSpec;
    case Fault::Config:
        return status::badConfig;
    case Fault::Evaluation:
        return status::evaluation;
    case Fault::Assertion:
        return status::assertion;
    case Fault::Limit:
        return status::limit;
    case Fault::Input:
        break;
    }
    return status::badInput;
}

int statusOf(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics)
        if (diagnostic.severity == Severity::Error)
            return statusOf(diagnostic.fault);
    return status::success;
}

int statusOf(const CheckResult& result) {
    switch (result.outcome) {
    case Outcome::Success:
    case Outcome::Found:
        return status::success;
    case Outcome::FalseAssumption:
    case Outcome::FalsePostcondition:
        return status::falseAssumption;
    case Outcome::Deadlock:
        return status::deadlock;
    case Outcome::InvariantViolated:
        return status::invariant;
    case Outcome::SafetyPropertyViolated:
    case Outcome::TemporalPropertyViolated:
        return status::property;
    case Outcome::Stopped:
        return status::interrupted;
    case Outcome::Error:
        break;
    }
    return result.error ? statusOf(result.error->fault) : status::evaluation;
}

} // namespace tlastep::cli
