#include "core/eval/modules/library.h"

#include "core/eval/modules/standard.h"

namespace tlastep {

std::vector<Natives> libraryNatives() {
    return {apalacheNatives(),      bagsExtNatives(),      bitwiseNatives(),    csvNatives(),
            finiteSetsExtNatives(), functionsNatives(),    graphsNatives(),     ioUtilsNatives(),
            jsonNatives(),          sequencesExtNatives(), statisticsNatives(), svgNatives()};
}

} // namespace tlastep
