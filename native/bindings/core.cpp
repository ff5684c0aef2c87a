#include "bindings/casts.hpp"
#include "core/control.hpp"
#include "core/threads.hpp"
#include "core/vector_path.hpp"
#include "core/weights.hpp"

namespace cliquekit {
namespace {

using namespace nb::literals;

void run_signal_handlers() {
  nb::gil_scoped_acquire lock;
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

template <class T>
void construct_weights(Weights* self, InArray<T> values) {
  new (self) Weights(std::vector<Weight>(values.data(), values.data() + values.size()));
}

void require_weighted(const Weights& weights, const Vertices& vertices) {
  if (!weights.unit()) require_vertices(vertices, weights.values().size());
}

}  // namespace

void bind_core(nb::module_& module) {
  nb::exception<Stopped>(module, "Stopped");
  nb::exception<ThreadError>(module, "ThreadError", PyExc_MemoryError);

  nb::enum_<VectorPath>(module, "VectorPath")
      .value("portable", VectorPath::portable)
      .value("avx2", VectorPath::avx2);
  module.def("vector_paths", [] {
    ListOf<VectorPath> paths;
    for (VectorPath path : vector_paths()) paths.append(path);
    return paths;
  });

  nb::class_<Control>(module, "Control")
      .def(
          "__init__",
          [](Control* self, double seconds, bool signals) {
            new (self) Control(seconds);
            if (signals) self->poll = run_signal_handlers;
          },
          "seconds"_a = 1e300, "signals"_a = false)
      .def("stop", &Control::stop)
      .def("should_stop", &Control::should_stop)
      .def("check", &Control::check)
      .def_prop_rw(
          "gain", [](Control& self) { return self.gain.load(); },
          [](Control& self, double gain) { self.gain = gain; });

  nb::class_<Weights>(module, "Weights")
      .def(nb::init<>())
      .def("__init__", construct_weights<std::int64_t>, "values"_a.noconvert())
      .def("__init__", construct_weights<double>, "values"_a.noconvert())
      .def_static("of",
                  [](const ListOf<Weight>& numbers) {
                    std::vector<Weight> values;
                    for (nb::handle number : numbers) values.push_back(nb::cast<Weight>(number));
                    return Weights(std::move(values));
                  })
      .def_prop_ro("unit", &Weights::unit)
      .def("total",
           [](const Weights& self, const Vertices& vertices) {
             require_weighted(self, vertices);
             return self.total(vertices);
           })
      .def("take",
           [](const Weights& self, const Vertices& vertices) {
             require_weighted(self, vertices);
             return self.take(vertices);
           })
      .def("tolist", [](const Weights& self) {
        ListOf<Weight> values;
        for (Weight weight : self.values()) values.append(weight);
        return values;
      });
}

}  // namespace cliquekit
