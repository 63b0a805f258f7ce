"""What takes time, and so runs in a worker. Its working folder is the project's."""

from .building import BuildingTasks
from .designing import DesigningTasks
from .recording import RecordingTasks
from .showing import ShowingTasks


class Tasks(ShowingTasks, DesigningTasks, BuildingTasks, RecordingTasks):
    """A worker calls each by its name."""
