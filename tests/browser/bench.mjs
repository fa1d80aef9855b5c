// Opens the workbench that Workbench.Tests.ps1 has started, in headless Chromium.
import puppeteer from 'puppeteer-core';

export const faults = [];
export const browser = await puppeteer.launch({
  executablePath: process.env.EMCSITE_CHROMIUM,
  args: ['--no-sandbox', '--disable-background-networking', '--no-proxy-server'],
  downloadBehavior: { policy: 'allow', downloadPath: process.env.EMCSITE_DOWNLOADS },
});
export const page = await browser.newPage();
export const text = selector => page.$eval(selector, element => element.textContent);
export const value = name => page.$eval(`[name=${name}]`, field => field.value);
export const shows = (selector, pattern) =>
  page.waitForFunction((where, source) => new RegExp(source).test(document.querySelector(where)?.textContent ?? ''), {}, selector, pattern.source);
export const settled = () => page.waitForSelector('#verdict[aria-busy=false]');

const url = process.env.EMCSITE_WORKBENCH;
page.setDefaultTimeout(20000);
await page.setViewport({ width: 1400, height: 850 });
page.on('console', message => faults.push(`console: ${message.text()}`));
page.on('pageerror', error => faults.push(`error: ${error.message}`));
page.on('dialog', dialog => { faults.push(`dialog: ${dialog.message()}`); dialog.dismiss(); });
page.on('request', request => request.url().startsWith(url) || /^(data|blob):/.test(request.url()) || faults.push(`request: ${request.url()}`));
await page.goto(url);
await settled();
