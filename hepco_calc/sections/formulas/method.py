"""How the user's formulas are read and solved."""

from dataclasses import dataclass

from ...engine.message import Message, Symbol, say
from ..base.method import Method, Task
from ..base.solution import Headline, Setting, Solution
from .inputs.keys import FormulaKeys, UserStep
from .inputs.rules import problems
from .solve import solve_steps


@dataclass(kw_only=True)
class FormulaSolution(Solution):
    steps: tuple[UserStep, ...]

    def headlines(self, setting: Setting) -> list[Headline]:
        chosen = [step for step in self.steps if step.max or step.min] or self.steps[-3:]
        return [Headline(s.title or Symbol(s.name), self.sheet.shown(f"steps.{s.name}")) for s in chosen]

    def findings(self, setting: Setting) -> list[Message]:
        if setting.shared:
            return []
        name = self.sheet.governing.symbol if self.sheet.governing else self.steps[-1].name
        return [say("conclusion.step", symbol=Symbol(name), value=self.sheet.shown(f"steps.{name}"))]


def _solve(case: FormulaKeys, task: Task) -> FormulaSolution:
    sheet = solve_steps(task.sheet, case)
    used = {name for step in sheet.steps for name in step.operands}
    used |= {limit for step in case.steps for limit in (step.min, step.max) if isinstance(limit, str)}
    for step in case.steps:
        id = f"steps.{step.name}"
        if not (step.min or step.max or {step.name, id} & used):
            sheet.no_limit(id, step.title or "", step.name, sheet.results[id].value)
    title = None if task.earlier else say("title.steps")
    return FormulaSolution(sheet=sheet, title=title, steps=case.steps)


METHOD = Method(FormulaKeys, problems, _solve, needs_product=False)
