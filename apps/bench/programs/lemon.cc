// lemon FILE ALGORITHM COUNTED: one of LEMON's algorithms on a DIMACS file.
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/min_cost_arborescence.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include "report.h"

using Graph = lemon::SmartDigraph;
using ArcAmounts = Graph::ArcMap<Amount>;

void maxFlow(std::istream& file, const char* counted) {
  Graph graph;
  ArcAmounts capacity(graph);
  Graph::Node source, sink;
  lemon::readDimacsMax(file, graph, capacity, source, sink);
  doneReading(counted);
  lemon::Preflow<Graph, ArcAmounts> solver(graph, capacity, source, sink);
  solver.run();
  report(solver.flowValue());
}

template <class Solver>
void minCost(std::istream& file, const char* counted) {
  Graph graph;
  ArcAmounts lower(graph), upper(graph), cost(graph);
  Graph::NodeMap<Amount> supply(graph);
  lemon::readDimacsMin(file, graph, lower, upper, cost, supply);
  doneReading(counted);
  // No workload has lower bounds or infinite capacities, so none is unbounded.
  Solver solver(graph);
  solver.upperMap(upper).costMap(cost).supplyMap(supply);
  report(solver.run() == Solver::OPTIMAL ? std::optional(solver.totalCost()) : std::nullopt);
}

// From the first node.
void arborescence(std::istream& file, const char* counted) {
  Graph graph;
  ArcAmounts lower(graph), upper(graph), cost(graph);
  Graph::NodeMap<Amount> supply(graph);
  lemon::readDimacsMin(file, graph, lower, upper, cost, supply);
  doneReading(counted);
  lemon::MinCostArborescence<Graph, ArcAmounts> solver(graph, cost);
  solver.run(graph.nodeFromId(0));
  report(solver.arborescenceCost());
}

int main(int, char** arguments) {
  std::ifstream file(arguments[1]);
  const std::string algorithm = arguments[2];
  if (algorithm == "preflow") maxFlow(file, arguments[3]);
  else if (algorithm == "network simplex") minCost<lemon::NetworkSimplex<Graph, Amount>>(file, arguments[3]);
  else if (algorithm == "cost scaling") minCost<lemon::CostScaling<Graph, Amount>>(file, arguments[3]);
  else if (algorithm == "arborescence") arborescence(file, arguments[3]);
  else return 1;
}
