"""The certificates that the company trusts: the files in the project's folder trusted/."""

import hashlib
import ssl
from pathlib import Path
from typing import Any

from pydantic import validate_call

from ..errors import InputError, SetupError, file_error, reason_of
from ..errors.phrases import phrase
from ..publishing.files import write_new
from ..record.signatures import certificate_files, certificates_in, name_in, trust_roots
from .naming import stem_for
from .project import Answer, Project

TRUSTED = "trusted"
_NO_LONGER = ".removed"  # ends the name of one that was taken out


def trusted_files(project: Project) -> tuple[Path, ...]:
    return tuple(path for path in certificate_files(project.inside(TRUSTED)) if project.holds(path))


def _listed(path: Path) -> Answer:
    try:
        roots = trust_roots([path])
    except (InputError, SetupError) as error:
        return {"file": path.name, "name": path.name, "until": "", "problem": reason_of(error)}
    until = min(root.not_valid_after for root in roots).date().isoformat()
    return {"file": path.name, "name": ", ".join(map(name_in, roots)), "until": until}


class TrustActions:
    def __init__(self, project: Project) -> None:
        self._project = project

    @validate_call
    def trusted(self) -> Answer:
        return {"trusted": list(map(_listed, trusted_files(self._project)))}

    @validate_call
    def distrust(self, file: str) -> Answer:
        if not (path := next((each for each in trusted_files(self._project) if each.name == file), None)):
            raise file_error(file, phrase("file.not_a_file"))
        path.replace(path.with_name(path.name + _NO_LONGER))
        return self.trusted()

    def _take_certificate(self, name: str, content: bytes, _: str) -> Answer:
        """Only the certificates are kept, so that a private key in the same file is never stored."""
        try:
            certificates = certificates_in(content, name)
        except SetupError as error:
            raise file_error("", reason_of(error)) from None
        for certificate in certificates:
            own = f"{stem_for(name_in(certificate))[:60]}-{hashlib.sha256(certificate.dump()).hexdigest()[:8]}.pem"
            write_new(
                self._project.inside(f"{TRUSTED}/{own}"),
                ssl.DER_cert_to_PEM_cert(certificate.dump()).encode(),
            )
        return self.trusted()

    @property
    def uploads(self) -> dict[str, Any]:
        return {"certificate": self._take_certificate}
