package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Portal;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The main flows in Chromium, and what else lists do for the person who sits in them. */
@ExtendWith({Chromium.class, Portal.class})
class WorkspaceIT extends MainFlows {

    @Test
    void columnsOrderFavouritesAndShortcutsAreKeptForTheUser(Browser browser) {
        anna.record("{title: 'Zinc roof', keywords: 'metal', level: 'unit'}");
        anna.record("{title: 'Ash trees'}");
        anna.record("{title: 'Mill pond'}");
        browser.signIn(town, "anna").press("Records").lacks("metal");
        browser.press("Columns")
                .tick("Keywords")
                .screenshot("columns")
                .press("Save columns")
                .shows("metal");
        browser.click(By.partialLinkText("Title")).shows("sorted ascending");
        browser.keys("j")
                .shows("The record document is empty.")
                .check("Add to favourites")
                .visible(By.cssSelector(".menu [title='Ash trees']"));
        browser.keys("?").shows("Next in the list").screenshot("shortcuts").press("Turn shortcuts off");
        browser.visible(By.cssSelector("body:has([data-on=false])"));

        browser.loseSession()
                .signIn(town, "anna")
                .shows("Ash trees")
                .press("Records")
                .shows("metal")
                .keys("n")
                .keys("j");

        assertThat(browser.address()).isEqualTo("/records/list");
        assertThat(browser.text("tbody tr:first-child .title")).isEqualTo("Ash trees");
        browser.keys(Keys.ARROW_DOWN)
                .shows("The record document is empty.")
                .keys(Keys.ESCAPE)
                .lacks("The record document is empty.");
        browser.open("/records/list?level=unit&q=roof&unit=" + town.own("hr~"))
                .shows("Level: Unit", "Words: roof", "Unit: Hr");
        browser.click(By.partialLinkText("Words: roof"))
                .click(By.partialLinkText("Level: Unit"))
                .shows("3 records", "Unit: Hr");
        browser.press("Save this search")
                .fill("Name of this search", "Ours")
                .press("Save search")
                .shows("Ours", "3 records", "Unit: Hr");
    }

    @Test
    void aSearchShowsFifteenRowsGoesOnToTheNextPageAndFitsAPhoneAndPaper(Browser browser) {
        anna.post("/cases", "{title: 'Quay works'}").is(201);
        IntStream.rangeClosed(1, 26)
                .forEach(number -> anna.record("{title: 'Part " + number + " " + "long ".repeat(200)
                        + "end', text: 'The quay, piece " + number + ".'}"));
        browser.screen().size(1366, 768);
        browser.signIn(town, "anna")
                .open("/records/list?q=quay&sort=number")
                .keys(Keys.ARROW_DOWN)
                .shows("long end");
        assertThat(rowsInView(browser)).isGreaterThanOrEqualTo(15);

        int width = browser.visible(By.id("pane")).getSize().getWidth();
        browser.visible(By.cssSelector("[role=separator]")).sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        assertThat(browser.reload().visible(By.id("pane")).getSize().getWidth()).isGreaterThan(width);

        browser.click(By.cssSelector("tbody tr:last-child .row-link"))
                .keys(Keys.ARROW_DOWN)
                .shows("Page 2 of 2");
        assertThat(browser.text("#document")).isEqualTo("The quay, piece 26.");

        browser.screen().size(360, 740);
        browser.shows("piece 26")
                .lacks("Page 2 of 2")
                .screenshot("pane-on-a-phone")
                .check("Close the reading pane")
                .shows("Page 2 of 2");
        browser.lacks("Recent cases", "My settings")
                .check("Menu")
                .shows("My settings")
                .screenshot("menu-on-a-phone");

        browser.screen().size(800, 1000);
        browser.screen().emulate("print", "dark");
        browser.shows("26 records").lacks("My settings", "Sign out", "Change selected");
        assertThat(browser.script("return getComputedStyle(document.body).color"))
                .isEqualTo("rgb(27, 37, 40)");
    }

    @Test
    void aHiddenAndAnAbsentRecordLookTheSameInThePane(Browser browser) {
        String hidden = town.as("carl").post("/records", "{title: 'Secret'}").id();
        browser.signIn(town, "anna");

        assertThat(browser.open("/records/list?selected=" + hidden).text("#pane"))
                .isEqualTo(browser.open("/records/list?selected=99999999").text("#pane"))
                .isEqualTo(
                        "There is no such record, or you do not have access to it.\nDo you need a record that you cannot open? Ask for access");
    }
}
