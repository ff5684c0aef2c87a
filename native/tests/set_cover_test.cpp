#include <bit>

#include "set_cover/half_cuts.hpp"
#include "set_cover/narrowing.hpp"
#include "set_cover/relaxation.hpp"
#include "set_cover/search.hpp"
#include "tests/harness.hpp"

using namespace cliquekit;
using namespace cliquekit::set_cover;

namespace {

// Odd seeds give packings.
Family random_family(int universe, int count, int seed, Meter& meter) {
  Random random(seed);
  Sets sets;
  std::vector<Cost> values;
  for (int set = 0; set < count; ++set) {
    Numbers members{set % universe, random.below(universe), random.below(universe)};
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    sets.add(members);
    if (seed % 2) values.push_back(members.size() + random.below(2));
  }
  return make_family(sets, universe, seed % 2, values, meter);
}

bool solves(const Family& family, const Numbers& chosen) {
  Numbers uses(family.universe);
  for (int set : chosen) {
    for (int element : family.sets[set]) ++uses[element];
  }
  return std::ranges::all_of(uses, [&](int n) { return family.packing ? n <= 1 : n >= 1; });
}

std::vector<Numbers> all_solutions(const Family& family) {
  std::vector<Numbers> solutions;
  for (unsigned mask = 0; mask < 1u << family.size(); ++mask) {
    Numbers chosen;
    for (unsigned rest = mask; rest; rest &= rest - 1) chosen.push_back(std::countr_zero(rest));
    if (solves(family, chosen)) solutions.push_back(chosen);
  }
  return solutions;
}

Cost least_cost(const Family& family) {
  Cost least = 1000;
  for (const Numbers& chosen : all_solutions(family)) least = std::min(least, family.cost(chosen));
  return least;
}

bool has(const Numbers& sets, int set) { return std::ranges::count(sets, set); }

void check_cuts_and_proof(const Family& family, Meter& meter) {
  const Proof proof(family, meter);
  for (const Numbers& chosen : all_solutions(family)) {
    for (int set = 0; set < family.size(); ++set) {
      const Cost bound = has(chosen, set) ? proof.bound_with(set) : proof.bound_without(set);
      CHECK(proof.bound() <= bound && bound <= family.cost(chosen));
    }
    for (const Cut& cut : family.cuts) {
      int sum = 0;
      for (std::size_t i = 0; i < cut.sets.size(); ++i) {
        sum += has(chosen, cut.sets[i]) * cut.factors[i];
      }
      CHECK(family.packing ? sum <= cut.limit : sum >= cut.limit);
    }
  }
}

}  // namespace

TEST(set_reduction_keeps_the_optimum) {
  Control control;
  Meter meter(control);
  for (int seed = 0; seed < 120; ++seed) {
    const Family family = random_family(5 + seed % 5, 9, seed, meter);
    Narrowing narrowing(family, meter);
    CHECK(narrowing.reduce());
    Cost cost = family.cost(narrowing.taken());
    for (const Family& part : split(narrowing.rest(), meter)) cost += least_cost(part);
    CHECK(cost == least_cost(family));
  }
}

TEST(cuts_and_prices_hold_for_every_solution) {
  Control control;
  Meter meter(control);
  int cuts = 0;
  for (int seed = 0; seed < 40; ++seed) {
    Family family = random_family(8, 10, seed, meter);
    Random random(seed);
    for (int round = 0; round < 2; ++round) {
      relax(family, 1000, 0.01, 100, random, meter);
      cuts += renew_cuts(family, random, meter);
    }
    for (Cut& cut : family.cuts) cut.price += random.fraction();
    check_cuts_and_proof(family, meter);
    Narrowing narrowing(family, meter);
    narrowing.take(random.below(family.size()));
    check_cuts_and_proof(narrowing.rest(), meter);
  }
  CHECK(cuts > 20);
}

TEST(the_set_search_is_the_same_on_any_number_of_threads) {
  Control control;
  Meter meter(control);
  std::int64_t nodes = 0;
  for (int seed = 0; seed < 6; ++seed) {
    const Family family = random_family(50, 110, seed, meter);
    SetSearch alone(family, 1, meter), together(family, 2, meter);
    while (alone.bound() < alone.cost()) {
      alone.improve(control, 5000);
      alone.search(control, 1, 50'000);
    }
    while (together.bound() < together.cost()) together.search(control, 3, 200'000);
    CHECK(solves(family, alone.best()) && solves(family, together.best()));
    CHECK(family.cost(alone.best()) == family.cost(together.best()));
    nodes += together.nodes();
  }
  CHECK(nodes > 0);
}
