package org.kartotek.imports;

import java.util.List;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.sheets.Sheet;

/** An import of units, users, teams or groups, as it is kept for a second person. A component's name is part of the stored format. */
public record HeldImport(List<String> header, List<Sheet.Line> lines, Sheet.Origin origin, ImportOptions options) {
    public static HeldImport of(ImportFile file, ImportOptions options) {
        return new HeldImport(
                file.sheet().header(), file.sheet().lines(), file.sheet().origin(), options);
    }

    public ImportFile file(ImportKind kind) {
        return ImportFile.of(kind, new Sheet(header, lines, origin, "", List.of()));
    }
}
