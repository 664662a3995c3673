#include "ui/content/runs/parse_run.h"

namespace parsewalk::ui {

int ParseRun::tallestStack(int most) const {
    constexpr int mostSearched = 1000;
    int cells = stepCount() > mostSearched ? most : 1;
    for (int step = 0; step < stepCount() && cells < most; ++step) cells = std::clamp(at(step).depth + 1, cells, most);
    return cells;
}

std::vector<int> ParseRun::choicesTaking(int forkNumber, int way) const {
    std::vector<int> choices(forkNumber + 1, way);
    for (int earlier = 0; earlier < forkNumber; ++earlier) choices[earlier] = fork(forkSteps()[earlier])->taken;
    return choices;
}

RunPtr ParseRun::branch(int step, int way, const std::stop_token &stop) const {
    return rerun(choicesTaking(fork(step)->number, way), stop);
}

int ParseRun::stepOfParting(const std::vector<int> &choices) const {
    for (int number = 0; number < std::min(count(choices), count(forkSteps())); ++number)
        if (fork(forkSteps()[number])->taken != choices[number]) return forkSteps()[number];
    return none;
}

} // namespace parsewalk::ui
