"""The page's routes, and the server that answers them."""

import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Mount, Route

from tairyoku.errors import InputError, refusal_of
from tairyoku.pipeline.plan import INDEX, RESULTS, subject_folder
from tairyoku.preview import records
from tairyoku.preview.board import Board
from tairyoku.preview.book import BOOK, current_content, is_in_results
from tairyoku.preview.commands import Runner
from tairyoku.preview.guard import Door, guarded
from tairyoku.preview.pages import ASSETS, MEDIA_TYPES, render
from tairyoku.preview.watcher import follow

# The page takes a longer silence for a server that has gone.
_HEARTBEAT_S = 1.0
# A report carries its own script and styles, and may load or send nothing.
_REPORT_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; img-src data:; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'none'"
)
_POLICIES = {".html": _REPORT_POLICY, ".pdf": "frame-ancestors 'none'"}


def _whole(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 19 else 0


class Site:
    def __init__(self, board: Board, token: str) -> None:
        self.board, self.root = board, f"/{token}"
        self.runner = Runner(board.folder, self._announce)

    def _announce(self) -> None:
        with self.board.changing():
            pass

    def app(self) -> Starlette:
        routes = [
            Route("/assets/{name}", self.asset),
            Route("/state", self.state),
            Route("/drawing", self.drawing),
            Route("/result", self.result),
            Route("/curves", self.curves),
            Route("/fit", self.fit, methods=["POST"]),
            Route("/run", self.run, methods=["POST"]),
            Route("/book", self.book),
            Route(f"/{RESULTS}/{{path:path}}", self.results),
        ]
        return Starlette(routes=[Route("/", self.page), Mount(self.root, routes=routes)])

    def _html(self, name: str, status: int = 200, **values: Any) -> Response:
        return HTMLResponse(render(name, self.board.language, root=self.root, **values), status)

    def page(self, _: Request) -> Response:
        return self._html("page.html")

    def asset(self, request: Request) -> Response:
        if not (path := ASSETS.get(request.path_params["name"])):
            return Response(status_code=404)
        # The token in its path changes with each start.
        return FileResponse(
            path, media_type=MEDIA_TYPES[path.suffix], headers={"cache-control": "max-age=86400"}
        )

    def state(self, request: Request) -> Response:
        query = request.query_params
        overview = self.board.overview(_whole(query.get("after", "")), _HEARTBEAT_S)
        return JSONResponse(overview | {"running": self.runner.is_running})

    def drawing(self, request: Request) -> Response:
        """The page asks for it whenever it turns to a subject, which then goes first."""
        if not (card := self.board.card(request.query_params.get("subject", ""))):
            return JSONResponse(None)
        self.board.focus = str(card.subject)
        return Response(card.drawing.content, media_type="application/json")

    def result(self, request: Request) -> Response:
        card = self.board.card(request.query_params.get("subject", ""))
        return Response(card.shown.content if card else b"null", media_type="application/json")

    def curves(self, request: Request) -> Response:
        card = self.board.card(request.query_params.get("subject", ""))
        if not card or card.subject.scope != "series":
            return JSONResponse(None)
        # In this order, so that newer curves may pass for old but never the reverse.
        serial, result = card.shown.serial, card.result
        return JSONResponse({"serial": serial, "curves": result.curves if result else []})

    async def fit(self, request: Request) -> Response:
        query, language = request.query_params, self.board.language
        names, sizes = query.getlist("name"), [_whole(size) for size in query.getlist("size")]
        if len(names) > records.MOST_FILES or sum(sizes) > records.MOST_BYTES:
            return JSONResponse({"refusal": InputError(*records.TOO_MUCH).describe(language)}, 413)
        try:
            with tempfile.TemporaryDirectory(prefix="tairyoku-", ignore_cleanup_errors=True) as scratch:
                paths = await records.receive(names, sizes, request.stream(), Path(scratch))
                return JSONResponse(
                    await run_in_threadpool(records.rate, Path(scratch), paths, query, language)
                )
        except (InputError, OSError) as error:
            return JSONResponse({"refusal": refusal_of(error).describe(language)}, 400)
        except ClientDisconnect:
            return Response(status_code=400)

    def run(self, request: Request) -> Response:
        self.runner.run()
        self._announce()
        query = urlencode({"subject": request.query_params.get("subject", ""), "ran": 1})
        return RedirectResponse(f"{self.root}/book?{query}", 303)

    def book(self, request: Request) -> Response:
        """Waits for a run, then leads to the book of a subject, or to the index of all."""
        runner, subject = self.runner, request.query_params.get("subject", "")
        if "ran" in request.query_params and (runner.is_running or runner.has_failed):
            state = "running" if runner.is_running else "failed"
            return self._html(
                "notice.html", state=state, output="".join(runner.output.copy()), subject=subject
            )
        card = self.board.card(subject)
        return RedirectResponse(
            quote(f"{self.root}/{f'{subject_folder(card.subject)}/{BOOK}' if card else INDEX}"), 303
        )

    def results(self, request: Request) -> Response:
        folder, path = self.board.folder, f"{RESULTS}/{request.path_params['path']}"
        subject = next(
            (str(c.subject) for c in self.board.cards() if path.startswith(f"{subject_folder(c.subject)}/")),
            "",
        )
        if not is_in_results(folder, path):
            return self._html("notice.html", 404, state="missing", output="", subject=subject)
        if (content := current_content(folder, path)) is None:
            return self._html("notice.html", 409, state="outdated", output="", subject=subject)
        suffix = Path(path).suffix
        headers = {"content-security-policy": _POLICIES[suffix]} if suffix in _POLICIES else {}
        return Response(
            content, headers=headers, media_type=MEDIA_TYPES.get(suffix, "application/octet-stream")
        )


def serve_project(folder: Path, door: Door) -> None:
    """Returns after Ctrl+C."""
    board, stop = Board(folder), threading.Event()
    site = Site(board, door.token)
    server = uvicorn.Server(
        uvicorn.Config(
            guarded(site.app(), door), log_level="error", access_log=False, lifespan="off", ws="none",
            proxy_headers=False, server_header=False,
        )
    )  # fmt: skip

    def while_serving(work: Any, *arguments: Any) -> threading.Thread:
        """If a thread dies the server stops, so that the page marks everything as old."""

        def guard() -> None:
            try:
                work(*arguments)
            finally:
                server.should_exit = True

        (thread := threading.Thread(target=guard, daemon=True)).start()
        return thread

    while_serving(board.keep_drawing)
    while_serving(board.keep_calculating)
    watcher = while_serving(follow, folder, board.look, stop)
    try:
        with suppress(KeyboardInterrupt):
            server.run([door.socket])
    finally:
        site.runner.stop()
        stop.set()
        watcher.join()
