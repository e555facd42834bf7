"""A FreeCAD of its own on a screen of its own, worked by real X events.

It runs its own event loop, as a user's does, and a crash there is a failed test here. Questions go
to desktop_agent.py inside it, whose names they may use.
"""

import json
import os
import runpy
import select
import shutil
import signal
import subprocess
import time
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
PATIENCE = 60  # seconds
ENABLING = 0.5  # seconds within which FreeCAD enables the commands that suit a new selection
_DOUBLE_CLICK = 0.45  # seconds within which Qt joins two clicks
_tracebacks_in = runpy.run_path(str(CHECKOUT / "scripts/check_log.py"))["unexpected"]


class Desktop:
    def __init__(self, home):
        self.home, self._processes, self._read = home, [], 0
        self._last_click = (None, 0.0)
        (home / "Mod").mkdir(parents=True)
        (home / "Mod/Rivet").symlink_to(CHECKOUT)
        shutil.copy(CHECKOUT / "scripts/profile.cfg", home / "user.cfg")
        self._environment = os.environ | {
            name: str(home) for name in ("HOME", "FREECAD_USER_HOME", "XDG_CONFIG_HOME", "TMPDIR")
        }
        self._start_screen()
        questions, self._questions = os.pipe()
        answers, to_answer = os.pipe()
        self._answers = os.fdopen(answers)
        self._environment["RIVET_AGENT"] = f"{questions} {to_answer}"
        agent = Path(__file__).with_name("desktop_agent.py")
        self.freecad = self._start("freecad", agent, log="log", fds=(questions, to_answer))
        self.ask("arrange()")

    def _start(self, *command, log, fds=()):
        with (self.home / log).open("wb") as output:
            streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
            process = subprocess.Popen(
                command, cwd=self.home, env=self._environment, pass_fds=fds, **streams
            )
        for descriptor in fds:
            os.close(descriptor)
        self._processes.append(process)
        return process

    def _start_screen(self):
        number, to_tell = os.pipe()
        screen = ("-screen", "0", "1366x768x24", "-dpi", "96", "-nolisten", "tcp", "-noreset")
        self._start("Xvfb", "-displayfd", str(to_tell), *screen, log="screen.log", fds=(to_tell,))
        with os.fdopen(number) as told:
            self._environment["DISPLAY"] = f":{told.readline().strip()}"
        # Without a window manager no window gets the keys. Its mouse bindings would delay clicks.
        settings = self.home / "openbox.xml"
        settings.write_text("<openbox_config><mouse/><keyboard/></openbox_config>")
        self._start("openbox", "--config-file", settings, log="windows.log")

    def stop(self):
        self.freecad.kill()
        for process in reversed(self._processes):
            process.terminate()
            process.wait()
        self._answers.close()
        os.close(self._questions)

    def _log(self):
        return (self.home / "log").read_text("utf-8", "replace")

    def new_tracebacks(self):
        log = self._log()
        fresh, self._read = log[self._read :], len(log)
        return _tracebacks_in(fresh)

    def ask(self, code, patient=True):
        """Gives the value of its last line. A `patient` question waits for all work to end."""
        assert self.freecad.poll() is None, f"FreeCAD has crashed:\n{self._log()[-3000:]}"
        os.write(self._questions, json.dumps([code, patient]).encode() + b"\n")
        if not select.select([self._answers], [], [], PATIENCE)[0]:
            self.freecad.send_signal(signal.SIGUSR1)  # to log where it is, and end
            self.freecad.wait()
            raise AssertionError(f"FreeCAD hangs before {code}:\n{self._log()[-3000:]}")
        line = self._answers.readline()
        assert line, f"FreeCAD has crashed:\n{self._log()[-3000:]}"
        answer = json.loads(line)
        assert "error" not in answer, f"{code}\n{answer['error']}"
        return answer["value"]

    def until(self, code, seconds=15):
        """Waits for it to be true, and gives it."""
        end = time.monotonic() + seconds
        while not (value := self.ask(code)):
            assert time.monotonic() < end, f"never true: {code}\n{self.ask('banner()')}"
        return value

    def send(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self._environment, check=True)

    def click(self, where, times=1, button=1, holding=None):
        """`where` is the agent's code for a place on the screen."""
        place = self.until(where)
        if place == self._last_click[0]:
            time.sleep(max(self._last_click[1] + _DOUBLE_CLICK - time.monotonic(), 0))
        self.send("mousemove", place[0] + 1, place[1], "mousemove", *place)
        self.ask("None")  # the 3D view selects what it has seen under the pointer
        press = ["click", "--repeat", times, "--delay", 20, button]
        self.send(*(["keydown", holding, *press, "keyup", holding] if holding else press))
        self._last_click = (place, time.monotonic())
        self.ask("None")

    def double_click(self, where):
        self.click(where, times=2)

    def keys(self, *keys):
        for key in keys:
            time.sleep(ENABLING * (key == "Delete"))
            self.send("key", key)
            self.ask("None")

    def type(self, words):
        self.send("type", "--", words)
        self.ask("None")

    def menu(self, *titles):
        for title in ("Rivet", *titles):
            self.click(f"menu_item({title!r})")

    def press(self, words):
        self.click(f"button({words!r})")

    def dismiss_dialogs(self):
        for _ in range(10):
            if not self.ask("dialog()"):
                return
            self.keys("Escape")
        raise AssertionError(f"{self.ask('dialog()')} will not close")

    def screenshot(self, path):
        self.ask(f"Application.primaryScreen().grabWindow(0).save({str(path)!r})")
