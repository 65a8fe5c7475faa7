#include "core/eval/modules/standard.h"

namespace tlastep {

std::vector<Natives> libraryNatives() {
    return {};
}

} // namespace tlastep
