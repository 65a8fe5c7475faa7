#include "core/value/fingerprint.h"

#include "core/base/hash.h"

namespace tlastep::value {

std::uint64_t fingerprintOf(Value value) {
    const ValueKind kind = value.kind();
    auto hash = static_cast<std::uint64_t>(kind);
    if (kind == ValueKind::Boolean || kind == ValueKind::Integer)
        return base::mixHash(hash,
                             kind == ValueKind::Boolean ? value.word() : static_cast<std::uint64_t>(value.asInteger()));
    if (!value.isObject()) {
        for (const char character : value.text())
            hash = base::mixHash(hash, static_cast<unsigned char>(character));
        return hash;
    }
    // A sum, since the order of the items depends on the ranks.
    for (std::size_t index = 0; index < value.size(); ++index)
        hash += base::mixHash(fingerprintOf(value.items()[index]),
                              kind == ValueKind::Set ? 0 : fingerprintOf(value.keyAt(index)));
    return base::mixHash(hash, value.size());
}

} // namespace tlastep::value
