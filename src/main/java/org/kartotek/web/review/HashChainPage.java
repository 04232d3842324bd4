package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.HashChain;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.evidence.EvidenceCheck;
import org.kartotek.evidence.EvidenceService;
import org.kartotek.review.TrailService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** Checks the hash chain of the change log. With {@code compare}, it also checks the sealed reads and the data, which takes longer. */
@Named
@ViewScoped
public class HashChainPage extends ReportPage {
    @Inject
    private TrailService trail;

    @Inject
    private EvidenceService evidence;

    private HashChain.@Nullable Result result;
    private @Nullable EvidenceCheck comparison;

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/chain", List.of("hash"), "compare");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        if (parameters.text("compare").filter("true"::equals).isPresent()) {
            comparison = evidence.check(viewer, parameters, progress);
            result = comparison.chain();
        } else {
            result = trail.verify(viewer, parameters, progress);
        }
    }

    public @Nullable EvidenceCheck getComparison() {
        return comparison;
    }

    public HashChain.@Nullable Result getResult() {
        return result;
    }
}
