"""The build backend (PEP 517): it compiles the library and the verifier, and packs them with atcert/."""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import stat
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent

# The C sources are in the parent folder of a checkout, and in a subfolder of a source distribution.
SOURCE = HERE / "source" if (HERE / "source").is_dir() else HERE.parent
NOT_DISTRIBUTED = ("build", "python", "tests", ".")


def _version() -> str:
    try:
        found = re.search(r"project\(atcert VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text("utf-8"))
    except FileNotFoundError:
        found = None
    if not found:
        raise SystemExit(f"The C sources of atcert are not in {SOURCE}. Install from a whole checkout, "
                         "with pip 21.3 or later.")
    return found[1]


def _metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: atcert\nVersion: {_version()}\n"
            "Summary: Certificates for simple drawings of graphs\n"
            "Classifier: Typing :: Typed\nRequires-Python: >=3.9\n").encode()


def _package() -> dict[str, bytes]:
    paths = [*sorted(HERE.glob("atcert/*.py")), HERE / "atcert" / "py.typed"]
    return {f"atcert/{path.name}": path.read_bytes() for path in paths}


def _compile() -> dict[str, bytes]:
    """Returns the library and the verifier, under the names that atcert/_location.py gives them."""
    advice = "docs/install.md lists the compiler and the libraries that atcert needs."
    if not shutil.which("cmake"):
        raise SystemExit(f"cmake is not installed. {advice}")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    with tempfile.TemporaryDirectory(prefix="atcert-") as build:
        try:
            subprocess.run(["cmake", "-S", str(SOURCE), "-B", build, "-DBUILD_TESTING=OFF",
                            *shlex.split(os.environ.get("CMAKE_ARGS", ""))], check=True)
            subprocess.run(["cmake", "--build", build, "--parallel", jobs,
                            "--target", "libatcert", "atcert-verify"], check=True)
        except subprocess.CalledProcessError:
            raise SystemExit(f"The C part of atcert could not be built. {advice}") from None
        library = next(Path(build).glob("prover/api/libatcert.*"))
        return {"atcert/libatcert.so": library.read_bytes(),
                "atcert/atcert-verify": Path(build, "bin", "atcert-verify").read_bytes()}


def _record(files: dict[str, bytes], own_name: str) -> bytes:
    lines = []
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        lines.append(f"{name},sha256={digest.decode()},{len(content)}\n")
    return "".join([*lines, f"{own_name},,\n"]).encode()


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    release = f"atcert-{_version()}"
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    compiled = _compile()
    files = {**_package(), **compiled}
    files[f"{release}.dist-info/METADATA"] = _metadata()
    files[f"{release}.dist-info/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: atcert\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = f"{release}.dist-info/RECORD"
    files[record] = _record(files, record)
    wheel = f"{release}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (stat.S_IFREG | (0o755 if name in compiled else 0o644)) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    release = f"atcert-{_version()}"
    files = {**_package(), "PKG-INFO": _metadata()}
    files.update({name: (HERE / name).read_bytes() for name in ("pyproject.toml", "backend.py")})
    sources = [path for path in sorted(SOURCE.iterdir()) if not path.name.startswith(NOT_DISTRIBUTED)]
    with tarfile.open(Path(sdist_directory, f"{release}.tar.gz"), "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"{release}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
        for path in sources:
            archive.add(path, f"{release}/source/{path.name}",
                        filter=lambda entry: None if entry.name.endswith("/node_modules") else entry)
    return f"{release}.tar.gz"
