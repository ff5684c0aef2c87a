// How arrays, sets, meters and 128-bit weights cross between Python and C++. The build generates
// `_native.pyi` from the bindings' signatures, so these use precise types: a std::tuple, a
// std::optional or a ListOf, never a bare nb::tuple, nb::object or nb::list.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>

#include "bindings/gil.hpp"
#include "core/meter.hpp"
#include "core/sets.hpp"
#include "core/types.hpp"

namespace nb = nanobind;

namespace cliquekit {

using namespace nb::literals;

template <class T>
using ListOf = nb::typed<nb::list, T>;
using Labels = nb::typed<nb::tuple, nb::any, nb::ellipsis>;  // the user's name for each vertex

template <class T>
using InArray = nb::ndarray<const T, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

// Hands the vector's memory to a NumPy array.
template <class T>
nb::ndarray<nb::numpy, T, nb::ndim<1>> to_numpy(std::vector<T> values) {
  auto* held = new std::vector<T>(std::move(values));
  held->reserve(1);
  nb::capsule owner(held, [](void* p) noexcept { delete static_cast<std::vector<T>*>(p); });
  return {held->data(), {held->size()}, owner};
}

// Throws IndexError unless every vertex is in [0, size).
inline void require_vertices(std::span<const Vertex> vertices, std::size_t size) {
  for (Vertex v : vertices) {
    if (v < 0 || static_cast<std::size_t>(v) >= size) throw nb::index_error("no such vertex");
  }
}

inline void require_one_each(std::size_t entries, std::size_t size) {
  if (entries != size) throw std::invalid_argument("expected one entry for each vertex");
}

}  // namespace cliquekit

namespace nanobind::detail {

// The span is valid during the call.
template <class T>
struct type_caster<std::span<const T>> {
  using ArrayCaster = make_caster<cliquekit::InArray<T>>;
  NB_TYPE_CASTER(std::span<const T>, ArrayCaster::Name)

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    if (!array.from_python(source, flags, cleanup)) return false;
    value = {array.value.data(), array.value.size()};
    return true;
  }

  ArrayCaster array;
};

template <>
struct type_caster<cliquekit::Vertices> {
  NB_TYPE_CASTER(cliquekit::Vertices, const_name("numpy.typing.NDArray[numpy.int32]"))

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    make_caster<cliquekit::Row> array;
    if (!array.from_python(source, flags, cleanup)) return false;
    value.assign(array.value.begin(), array.value.end());
    return true;
  }

  static handle from_cpp(Value vertices, rv_policy, cleanup_list*) noexcept {
    return cliquekit::to_numpy(std::move(vertices)).cast().release();
  }
};

// A pair of arrays: where each set starts, and the members.
template <>
struct type_caster<cliquekit::Sets> {
  NB_TYPE_CASTER(cliquekit::Sets, const_name("tuple[numpy.typing.NDArray[numpy.int64], ") +
                                      make_caster<cliquekit::Vertices>::Name + const_name("]"))

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    make_caster<std::span<const std::int64_t>> starts;
    make_caster<cliquekit::Vertices> members;
    if (!PyTuple_Check(source.ptr()) || PyTuple_Size(source.ptr()) != 2 ||
        !starts.from_python(PyTuple_GetItem(source.ptr(), 0), flags, cleanup) ||
        !members.from_python(PyTuple_GetItem(source.ptr(), 1), flags, cleanup)) {
      return false;
    }
    value.starts.assign(starts.value.begin(), starts.value.end());
    value.members = std::move(members.value);
    return !value.starts.empty() && value.starts[0] == 0 && std::ranges::is_sorted(value.starts) &&
           value.entries() == std::ssize(value.members);
  }

  static handle from_cpp(Value sets, rv_policy, cleanup_list*) noexcept {
    const object starts = cliquekit::to_numpy(std::move(sets.starts)).cast();
    return nb::make_tuple(starts, std::move(sets.members)).release();
  }
};

// For a Meter&, Python passes a Control, and the call gets a new meter on that.
template <>
struct type_caster<cliquekit::Meter> : type_caster<cliquekit::Control> {
  template <class>
  using Cast = cliquekit::Meter&;

  operator cliquekit::Meter&() { return meter.emplace(static_cast<cliquekit::Control&>(*this)); }

  std::optional<cliquekit::Meter> meter;
};

template <>
struct type_caster<cliquekit::Weight> {
  NB_TYPE_CASTER(cliquekit::Weight, const_name("int"))

  bool from_python(handle source, std::uint32_t, cleanup_list*) noexcept {
    std::int64_t high;
    if (!PyLong_Check(source.ptr()) || !try_cast(source >> int_(64), high)) return false;
    value = (Value{high} << 64) | PyLong_AsUnsignedLongLongMask(source.ptr());
    return true;
  }

  static handle from_cpp(Value weight, rv_policy, cleanup_list*) noexcept {
    const int_ low(static_cast<std::uint64_t>(weight));
    if (weight >> 64 == 0) return low.inc_ref();
    return ((int_(static_cast<std::int64_t>(weight >> 64)) << int_(64)) | low).release();
  }
};

}  // namespace nanobind::detail
