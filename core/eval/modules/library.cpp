#include "core/eval/modules/library.h"

#include "core/eval/modules/standard.h"

namespace tlastep::eval {

std::vector<Natives> libraryNatives() {
    return {apalacheNatives(),      bagsExtNatives(),      bitwiseNatives(),    csvNatives(),
            finiteSetsExtNatives(), functionsNatives(),    graphsNatives(),     ioUtilsNatives(),
            jsonNatives(),          sequencesExtNatives(), statisticsNatives(), svgNatives()};
}

} // namespace tlastep::eval
