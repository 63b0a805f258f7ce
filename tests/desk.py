"""The workbench's actions in this process, without a server or workers, for tests that take many steps."""

import base64
from pathlib import Path

from keys import PASSPHRASE

from hepco_calc.workbench.actions import Actions
from hepco_calc.workbench.downloads import DownloadActions
from hepco_calc.workbench.drafts import Drafts
from hepco_calc.workbench.filing import FilingActions
from hepco_calc.workbench.issuing import IssuingActions
from hepco_calc.workbench.project import Project
from hepco_calc.workbench.starting import StartingActions
from hepco_calc.workbench.tasks import Tasks


class _AtOnce:
    def __init__(self):
        self.tasks = Tasks(None, ())

    def run(self, task, *arguments, page=""):
        return getattr(self.tasks, task)(*arguments)


class Desk:
    """For the project in the working folder. A refusal is an InputError."""

    def __init__(self):
        project, worker = Project(Path()), _AtOnce()
        drafts = Drafts(project)
        self.groups = (
            Actions(project, drafts, worker),
            IssuingActions(project, worker),
            FilingActions(project, drafts),
            StartingActions(project, worker),
            DownloadActions(project),
            worker.tasks,
        )

    def __getattr__(self, action):
        return next(getattr(group, action) for group in self.groups if hasattr(group, action))

    def text(self, file):
        return self.read(file)["text"]

    def write(self, file, text):
        assert "version" in self.save(file, text, self.read(file)["version"])

    def issue(self, file):
        """Approve it, and return its PDF."""
        self.write(file, self.approve(file, self.text(file), {"approved_by": "Quality"}, False)["text"])
        return Path(self.build(file, "en")["pdf"])

    def sign_with(self, key, pdf):
        return self.sign(
            Path(pdf).as_posix(), base64.b64encode(Path(key).read_bytes()).decode(), PASSPHRASE, ""
        )

    def listed(self, file):
        """The content of each PDF that the Revisions tab shows."""
        rows = self.revisions(file, self.text(file), "en")["revisions"]
        return [Path(pdf["file"]).read_bytes() for row in rows for pdf in row["pdfs"]]
