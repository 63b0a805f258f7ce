"""A sheet with a checker's and an approver's signature against one with a single signature, as whole processes."""

import shutil
from collections.abc import Iterator
from functools import partial

from measuring import COMMAND, Row, medians, run

from hepco_calc.resources import shipped


def _make_key(name: str) -> None:
    request = (
        f"openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN={name} -keyout key.pem -out {name}.pem"
    )
    run(*request.split(), quiet=True)
    run(*f"openssl pkcs12 -export -passout pass: -inkey key.pem -in {name}.pem -out {name}.p12".split())


def _sign(source: str, target: str, signer: str) -> None:
    shutil.copyfile(source, target)
    run(COMMAND, "sign", target, "--key", f"{signer}.p12")


def signatures() -> Iterator[Row]:
    _make_key("checker")
    _make_key("approver")
    run(COMMAND, "build", str(shipped("cases") / "enquiry.yaml"), "--out", "unsigned")
    sign_once = partial(_sign, "unsigned/enquiry.en.pdf", "once.pdf", "checker")
    sign_again = partial(_sign, "once.pdf", "twice.pdf", "approver")
    first, second = medians([sign_once, sign_again], 5)
    yield Row("the second `sign` of the example enquiry against the first", second, first, "s", 3)
    once, twice = medians([partial(run, COMMAND, "verify", pdf) for pdf in ("once.pdf", "twice.pdf")], 5)
    yield Row("`verify` of it with two signatures against one", twice, once, "s", 3)
