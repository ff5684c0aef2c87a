// Sets cross between Python and C++ as a pair of arrays: where each starts, and the members.
#pragma once

#include <algorithm>

#include "bindings/casts.hpp"
#include "set_cover/sets.hpp"

namespace nanobind::detail {

template <>
struct type_caster<cliquekit::cover::Sets> {
  NB_TYPE_CASTER(
      cliquekit::cover::Sets,
      const_name("tuple[numpy.typing.NDArray[numpy.int64], numpy.typing.NDArray[numpy.int32]]"))

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    make_caster<cliquekit::InArray<std::int64_t>> starts;
    make_caster<cliquekit::Vertices> members;
    if (!PyTuple_Check(source.ptr()) || PyTuple_Size(source.ptr()) != 2 ||
        !starts.from_python(PyTuple_GetItem(source.ptr(), 0), flags, cleanup) ||
        !members.from_python(PyTuple_GetItem(source.ptr(), 1), flags, cleanup)) {
      return false;
    }
    value.starts.assign(starts.value.data(), starts.value.data() + starts.value.size());
    value.members = std::move(members.value);
    return !value.starts.empty() && value.starts[0] == 0 && std::ranges::is_sorted(value.starts) &&
           value.entries() == std::ssize(value.members);
  }

  static handle from_cpp(Value sets, rv_policy, cleanup_list*) noexcept {
    const object starts = cliquekit::to_numpy(std::move(sets.starts)).cast();
    return nb::make_tuple(starts, std::move(sets.members)).release();
  }
};

}  // namespace nanobind::detail
