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

int statusOf(const check::CheckResult& result) {
    switch (result.outcome) {
    case check::Outcome::Success:
    case check::Outcome::Found:
        return status::success;
    case check::Outcome::FalseAssumption:
    case check::Outcome::FalsePostcondition:
        return status::falseAssumption;
    case check::Outcome::Deadlock:
        return status::deadlock;
    case check::Outcome::InvariantViolated:
        return status::invariant;
    case check::Outcome::SafetyPropertyViolated:
    case check::Outcome::TemporalPropertyViolated:
        return status::property;
    case check::Outcome::Stopped:
        return status::interrupted;
    case check::Outcome::Error:
        break;
    }
    return result.error ? statusOf(result.error->fault) : status::evaluation;
}

} // namespace tlastep::cli
