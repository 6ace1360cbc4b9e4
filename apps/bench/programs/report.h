// How a C++ peer times itself and reports to the benchmark.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <optional>
#include <string>

using Amount = long long;

inline auto start = std::chrono::steady_clock::now();

// `counted` is "whole", or "solving" to leave out the time spent on reading.
inline void doneReading(const std::string& counted) {
  if (counted == "solving") start = std::chrono::steady_clock::now();
}

// Having no objective means that the problem is infeasible.
inline void report(std::optional<Amount> objective) {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  if (objective) std::printf(R"({"status": "optimal", "objective": %lld, )", *objective);
  else std::printf(R"({"status": "infeasible", )");
  std::printf(R"("seconds": %.6f})", elapsed.count());

  std::ifstream account("/proc/self/status");
  for (std::string line; std::getline(account, line);) dprintf(3, "%s\n", line.c_str());
}
