"""The command that serves the page."""

import sys
import threading
from importlib.util import find_spec
from typing import Annotated

import typer

from advisor.cli.exit_status import guarded
from advisor.cli.options import House, Templates
from advisor.cli.output import output_faults, show
from advisor.model.errors import Fault, InputError, missing_extra
from advisor.report.options import Options


@guarded()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any that is free.")] = 8765,
    rules: House = None,
    templates: Templates = None,
    browser: Annotated[bool, typer.Option(help="Open the page, when run from a terminal.")] = True,
) -> None:
    """The same in a browser, on 127.0.0.1. Ctrl-C ends it."""
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise InputError([Fault(missing_extra("web"), key="serve")])
    if faults := output_faults([], Options(templates=templates)):
        raise InputError(faults)
    # The web libraries are loaded only when the page is served.
    from advisor.web.app import create_app, warm_up
    from advisor.web.server import listen, server_for, url_of

    app = create_app(rules or (), templates)
    with listen(port) as listener:
        show(f"The page is at {url_of(listener)} until you press Ctrl-C.\n")
        if browser and sys.stdout.isatty():
            typer.launch(url_of(listener))
        threading.Thread(target=warm_up, args=(rules or (),), daemon=True).start()
        server_for(app).run([listener])
