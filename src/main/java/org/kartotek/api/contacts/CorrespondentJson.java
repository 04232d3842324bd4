package org.kartotek.api.contacts;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.CellText;
import org.kartotek.common.input.Input;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;

/** A person or body outside the authority. */
public record CorrespondentJson(
        CorrespondentRole role,
        String name,
        @Nullable String email,
        @Nullable String address,
        @Schema(description = "Masked in lists") @Nullable String identifier)
        implements CellText {

    public static List<CorrespondentJson> of(List<Correspondent> all) {
        return all.stream()
                .map(one -> new CorrespondentJson(
                        one.role(),
                        one.name(),
                        Input.blankToNull(one.email()),
                        Input.blankToNull(one.address()),
                        Input.blankToNull(one.identifier())))
                .toList();
    }

    public static List<CorrespondentJson> masked(List<Correspondent> all) {
        return of(all.stream().map(Correspondent::masked).toList());
    }

    @Override
    public String cellText() {
        return name;
    }
}
