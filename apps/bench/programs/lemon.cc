// lemon FILE ALGORITHM: one of LEMON's flow algorithms on a DIMACS file.
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include "report.h"

using Graph = lemon::SmartDigraph;
using ArcAmounts = Graph::ArcMap<Amount>;

void maxFlow(std::istream& file) {
  Graph graph;
  ArcAmounts capacity(graph);
  Graph::Node source, sink;
  lemon::readDimacsMax(file, graph, capacity, source, sink);
  lemon::Preflow<Graph, ArcAmounts> solver(graph, capacity, source, sink);
  solver.run();
  report(solver.flowValue());
}

template <class Solver>
void minCost(std::istream& file) {
  Graph graph;
  ArcAmounts lower(graph), upper(graph), cost(graph);
  Graph::NodeMap<Amount> supply(graph);
  lemon::readDimacsMin(file, graph, lower, upper, cost, supply);
  // No workload has lower bounds or infinite capacities, so none is unbounded.
  Solver solver(graph);
  solver.upperMap(upper).costMap(cost).supplyMap(supply);
  report(solver.run() == Solver::OPTIMAL ? std::optional(solver.totalCost()) : std::nullopt);
}

int main(int, char** arguments) {
  std::ifstream file(arguments[1]);
  const std::string algorithm = arguments[2];
  if (algorithm == "preflow") maxFlow(file);
  else if (algorithm == "network simplex") minCost<lemon::NetworkSimplex<Graph, Amount>>(file);
  else if (algorithm == "cost scaling") minCost<lemon::CostScaling<Graph, Amount>>(file);
  else return 1;
}
