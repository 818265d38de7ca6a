"""A workbook that is zipped at the quickest level, for which XlsxWriter has no option."""

from typing import Any
from zipfile import ZIP_DEFLATED, LargeZipFile, ZipFile

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileSizeError
from xlsxwriter.packager import Packager


class _KeptParts(Packager):  # type: ignore[misc]
    def _create_package(self) -> list[Any]:
        self.parts = super()._create_package()
        return []


class QuickWorkbook(Workbook):  # type: ignore[misc]
    """Leaves its parts in `tmpdir`, for the caller to remove."""

    def _get_packager(self) -> Any:
        self._packager = _KeptParts()
        return self._packager

    def _store_workbook(self) -> None:
        super()._store_workbook()
        try:
            with ZipFile(self.filename, "w", ZIP_DEFLATED, False, 1, strict_timestamps=False) as archive:
                for file, name, _ in self._packager.parts:
                    archive.write(file, name)
        except LargeZipFile as error:
            raise FileSizeError from error
