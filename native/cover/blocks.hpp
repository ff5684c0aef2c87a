// The blocks among which a cover is chosen, and the open edges in them.
#pragma once

#include <optional>

#include "cover/open_edges.hpp"

namespace cliquekit::cover {

// For each block, its open edges, as places in `open_list()`. None if they exceed `most` in all.
std::optional<Sets> open_edges_in(const OpenEdges& edges, const Sets& blocks, std::int64_t most,
                                  Meter& meter);

// Induced bicliques such that the open edges of any other lie within one of them. None if they
// have more than `most` vertices in all, or if the work is spent first.
std::optional<Sets> list_bicliques(const OpenEdges& edges, std::int64_t most, std::int64_t work,
                                   Meter& meter);

}  // namespace cliquekit::cover
