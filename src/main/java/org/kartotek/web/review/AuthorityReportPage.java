package org.kartotek.web.review;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.list.ReportPage;

/** A report on one authority. Someone who reaches several starts at the first. */
public abstract class AuthorityReportPage extends ReportPage {
    @Inject
    private OrganisationService organisation;

    private String authority = "";

    protected abstract void produceFor(Caller viewer, Parameters parameters, Progress progress);

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        authority = parameters
                .text("authority")
                .or(() -> organisation.units(viewer).stream()
                        .filter(Unit::isAuthority)
                        .min(Comparator.comparing(unit -> TextFolding.sortKey(unit.name())))
                        .map(Unit::key))
                .orElseThrow(() -> Refusal.invalid("authority", "required.authority"));
        Map<String, String> values = new HashMap<>(parameters.values());
        values.put("authority", authority);
        produceFor(viewer, new Parameters(values), progress);
    }

    public String getAuthority() {
        return authority;
    }

    /** Adds the authority to an export's query if the address lacks it, since the route has no default. */
    public String getAuthorityQuery() {
        return getFilter().parameters().text("authority").isPresent() ? "" : "&authority=" + authority;
    }
}
