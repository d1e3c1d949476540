"""The engine's work for a request, done a sentence at a time so that it stops when the client goes."""

import re
from collections.abc import AsyncIterator, Callable, Iterator
from functools import partial
from itertools import islice
from typing import Annotated, TypeVar

import anyio
from fastapi import Depends, HTTPException, Request

from nutq import Engine, OptionError, Plan, SpeakingOptions
from nutq_server.schemas import Reading, Speaking

T = TypeVar("T")

# Synthesis holds the interpreter's lock most of the time, so more threads would add only memory.
_THREADS = 2
_LONGEST_SECONDS_A_CHARACTER = 1.0
_CLIENT_GONE = 499


class Service:
    def __init__(self, engine: Engine, longest_text: int) -> None:
        self.engine = engine
        self.longest_seconds = _LONGEST_SECONDS_A_CHARACTER * longest_text
        self._longest_text = longest_text
        self._threads = anyio.CapacityLimiter(_THREADS)

    async def plan_for(self, body: Reading) -> tuple[Plan, list[str]]:
        """The plan of a native request, and the list in which its warnings gather."""
        warnings: list[str] = []
        options = SpeakingOptions(ref=body.ref, mode=body.mode, settings=body.settings, input_format=body.input_format)
        options["on_warning"] = lambda warning: warnings.append(str(warning))
        if isinstance(body, Speaking):
            options.update({"backend": body.backend, "voice": body.voice, "rate": body.rate, "pitch": body.pitch})
        # With neither, the engine refuses the request as empty.
        text = "" if body.text is None and body.ref is None else body.text
        return await self.plan(text, options, keep_lines=not isinstance(body, Speaking)), warnings

    async def run(self, work: Callable[[], T]) -> T:
        """Do one piece of work in a thread, taking turns with other requests."""
        return await anyio.to_thread.run_sync(work, limiter=self._threads)

    async def plan(self, text: str | None, options: SpeakingOptions, *, keep_lines: bool = False) -> Plan:
        # The engine takes a path for a voice; a request may give only a name.
        if voice := options.get("voice"):
            self.engine.voices.choose(str(voice))
        for name in options.get("settings") or {}:
            setting = self.engine.settings.choose(name)
            if isinstance(setting.default, str) and not setting.choices:
                raise OptionError(f"{name} takes free text, which could name a file, so a request cannot set it")
        # Half of a surrogate pair is valid in JSON, but could not be sent back.
        text = text and re.sub("[\ud800-\udfff]", "\ufffd", text)
        self._check_text(text or "")
        plan = await self.run(partial(self.engine.plan, text, keep_lines=keep_lines, **options))
        self._check_text(plan.text)
        return plan

    def _check_text(self, text: str) -> None:
        if len(text) > self._longest_text:
            raise HTTPException(413, f"the text has {len(text)} characters; the limit is {self._longest_text}")

    async def each(self, steps: Iterator[T]) -> AsyncIterator[T]:
        """Each step runs in a thread, taking turns with other requests."""
        while step := await self.run(partial(_advance, steps)):
            yield step[0]

    async def gather(self, steps: Iterator[T], request: Request) -> list[T]:
        """All the steps. The client is looked for when each one's turn comes, since it may have gone meanwhile."""
        results: list[T] = []
        while True:
            async with self._threads:
                if await request.is_disconnected():
                    raise HTTPException(_CLIENT_GONE, "the client went away")
                step = await anyio.to_thread.run_sync(_advance, steps)
            if not step:
                return results
            results += step

    def check_length(self, seconds: float) -> None:
        if seconds > self.longest_seconds:
            raise HTTPException(
                413, f"the speech would last longer than the limit of {self.longest_seconds:.0f} seconds"
            )


def _advance(steps: Iterator[T]) -> list[T]:
    """The next step in a list, which is empty at the end. StopIteration cannot leave a thread."""
    return list(islice(steps, 1))


def _service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


CurrentService = Annotated[Service, Depends(_service_of)]
