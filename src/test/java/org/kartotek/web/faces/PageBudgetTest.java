package org.kartotek.web.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageBudgetTest {

    private final PageBudget budget = new PageBudget(100);
    private final PageBudget.Share anna = budget.new Share();
    private final PageBudget.Share bo = budget.new Share();

    @Test
    void sessionsStopGrowingWhenTheBudgetIsUsed() {
        assertThat(anna.mayGrowFrom(60)).isTrue();
        assertThat(bo.mayGrowFrom(39)).isTrue();
        assertThat(bo.mayGrowFrom(40)).isFalse();
        assertThat(anna.mayGrowFrom(60)).isFalse();
    }

    @Test
    void aSessionAlwaysGetsAFewPages() {
        anna.mayGrowFrom(100);
        assertThat(bo.mayGrowFrom(PageBudget.FEWEST_PAGES - 1)).isTrue();
        assertThat(bo.mayGrowFrom(PageBudget.FEWEST_PAGES)).isFalse();
    }

    @Test
    void aSessionThatEndsGivesItsPagesBack() {
        anna.mayGrowFrom(100);
        anna.release();
        assertThat(bo.mayGrowFrom(99)).isTrue();
    }
}
