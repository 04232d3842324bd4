package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Chain;
import org.kartotek.common.Caller;
import org.kartotek.common.Parameters;
import org.kartotek.common.Progress;
import org.kartotek.review.TrailService;
import org.kartotek.web.page.Filter;
import org.kartotek.web.page.ReportPage;

@Named
@ViewScoped
public class ChainPage extends ReportPage {
    @Inject
    private TrailService trail;

    private Chain.@Nullable Result result;

    @Override
    protected Filter readAddress() {
        return new Filter("/review/chain", List.of("hash"));
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        result = trail.verify(viewer, parameters, progress);
    }

    public Chain.@Nullable Result getResult() {
        return result;
    }
}
