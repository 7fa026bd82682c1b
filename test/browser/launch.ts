import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {type Browser, chromium, firefox} from "playwright-core";
import {findChromium} from "../../scripts/find-chromium.mjs";

const DISABLED_FEATURES = [
  // Even headless, Chromium builds its address bar's popups for each context, at over a second of processor time.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI", "WebUIReloadButton"],
  // Our switch replaces Playwright's own, so these are repeated from it.
  ...["AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync", "HttpsUpgrades"],
  ...["DestroyProfileOnBrowserClose", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter", "PaintHolding"],
  ...["NetworkTimeServiceQuerying", "OptimizationHints", "SuppressFullscreenFromUnfocusedView"],
  "ThirdPartyStoragePartitioning",
];

/** A Chromium that can look up no host but this machine. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      `--disable-features=${DISABLED_FEATURES.join(",")}`,
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
      ...args,
    ],
  });
}

/** The path of an ordinary Firefox: from FIREFOX_PATH, on PATH, or where macOS keeps it. */
export function findFirefox(env = process.env): string | undefined {
  if (env.FIREFOX_PATH) return env.FIREFOX_PATH;
  const folders = [...(env.PATH ?? "").split(delimiter), "/Applications/Firefox.app/Contents/MacOS"];
  return ["firefox-esr", "firefox"].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A Firefox that can look up no host. The channel makes Playwright drive it through WebDriver BiDi. */
export function launchFirefox(downloadsPath: string): Promise<Browser> {
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: findFirefox(),
    downloadsPath,
    // The size of the full screen.
    env: {...process.env, MOZ_HEADLESS_WIDTH: "1920", MOZ_HEADLESS_HEIGHT: "1080"},
    firefoxUserPrefs: {
      "network.dns.disabled": true,
      // These would each get round that: a proxy, DNS over HTTPS, and the probe for a captive portal.
      "network.proxy.type": 0,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      // Reading the clipboard would wait for a click on Paste.
      "dom.events.testing.asyncClipboard": true,
      // Playwright relaxes this, and readers have it on.
      "security.fileuri.strict_origin_policy": true,
    },
  });
}
