#include "tools/report/campaign_report.hpp"

#include "framework/io/output_file.hpp"
#include "tools/report/campaign_tables.hpp"

namespace plexkit::report {

std::string write_campaign_report(const Results& results, const std::filesystem::path& folder) {
  const Standings standings = standings_of(results);
  std::vector<Table> tables;
  for (const auto make : {summary_table, comparison_table, quality_table, time_to_best_table,
                          speed_table, process_table, detail_table}) {
    const Table& table = tables.emplace_back(make(results, standings));
    io::write_file(folder / (table.name + ".csv"), to_csv(table));
    io::write_file(folder / (table.name + ".tex"), to_latex(table));
  }
  return to_text(tables[0]) + (tables[1].rows.empty() ? "" : "\n" + to_text(tables[1]));
}

}  // namespace plexkit::report
