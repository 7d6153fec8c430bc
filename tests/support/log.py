"""Feedback for the core that keeps what it is told."""

from jazida.core.base.messages import Feedback


class Recorder(Feedback):
    def __init__(self):
        self.log = self.warnings = ""

    def info(self, text):
        self.log += text + "\n"

    def warn(self, text):
        self.warnings += text + "\n"
