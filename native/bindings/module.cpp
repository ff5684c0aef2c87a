#include "bindings/casts.hpp"

namespace cliquekit {

void bind_core(nb::module_& module);
void bind_formats(nb::module_& module);
void bind_graph(nb::module_& module);
void bind_cover(nb::module_& module);
void bind_set_cover(nb::module_& module);
void bind_clique(nb::module_& module);
void bind_quasi_clique(nb::module_& module);
void bind_partition(nb::module_& module);
void bind_stahl(nb::module_& module);
void bind_listing(nb::module_& module);
void bind_independent_set(nb::module_& module);
void bind_classes(nb::module_& module);
void bind_named(nb::module_& module);

}  // namespace cliquekit

NB_MODULE(_native, module) {
  // A daemon thread may still hold a graph when the interpreter exits.
  nb::set_leak_warnings(false);
  cliquekit::bind_core(module);
  cliquekit::bind_formats(module);
  cliquekit::bind_graph(module);
  cliquekit::bind_cover(module);
  cliquekit::bind_set_cover(module);
  cliquekit::bind_clique(module);
  cliquekit::bind_quasi_clique(module);
  cliquekit::bind_partition(module);
  cliquekit::bind_stahl(module);
  cliquekit::bind_listing(module);
  cliquekit::bind_independent_set(module);
  cliquekit::bind_classes(module);
  cliquekit::bind_named(module);
}
