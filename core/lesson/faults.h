// Why a student's spec does not meet a goal, in sentences; nothing if it does. These throw a Failure or Stopped.
#pragma once

#include "core/check/result.h"
#include "core/lesson/handout.h"

namespace tlastep::lesson {

std::string faultOfMend(const Handout& handout, const Goal& goal, const Source& copy, const std::stop_token& stop);
std::string faultOfInvariant(const Handout& handout, const Goal& goal, const Source& copy, const std::stop_token& stop);

/// The steps of a counterexample, as a sentence after a blank.
std::string stepsText(const check::Behaviour& trace);

} // namespace tlastep::lesson
