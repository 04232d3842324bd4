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
import org.kartotek.review.TrailService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** Checks the hash chain of the change log. */
@Named
@ViewScoped
public class HashChainPage extends ReportPage {
    @Inject
    private TrailService trail;

    private HashChain.@Nullable Result result;

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/chain", List.of("hash"));
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        result = trail.verify(viewer, parameters, progress);
    }

    public HashChain.@Nullable Result getResult() {
        return result;
    }
}
