import { Hono } from "hono";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Exchange } from "../http/app";
import type { Health } from "./health";

const METHODS = ["GET", "HEAD", "POST", "OPTIONS"];
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60];

const GAUGES = {
  findkit_ready: "1 while /ready answers 200",
  findkit_database_up: "1 while the index's database answers",
  findkit_index_height: "The last height that is indexed",
  findkit_index_head_height: "The sealed head, when the indexer last looked",
  findkit_index_lag_blocks: "The blocks between the two",
  findkit_index_silence_seconds: "The time since the indexer last read the chain",
  findkit_sponsor_spent_flow: "What all processes have spent or booked in this period",
  findkit_sponsor_budget_flow: "What may be spent in a period",
  findkit_sponsor_balance_flow: "What the sponsor's account holds",
  process_resident_memory_bytes: "The memory that the process holds",
  process_start_time_seconds: "When the process started, in Unix time",
};

type Readings = Partial<Record<keyof typeof GAUGES, number>>;

/** One server's figures. No label's value comes from a client, so their number is bounded. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly requests = this.counter("findkit_http_requests_total", "Requests", ["method", "route", "status"]);
  private readonly errors = this.counter("findkit_errors_total", "Refusals and failures", ["source", "code"]);
  private readonly paid = this.counter("findkit_sponsor_paid_flow_total", "What this process has paid", ["kind"]);
  private readonly durations = new Histogram({
    name: "findkit_http_request_duration_seconds",
    help: "The time to answer a request",
    labelNames: ["route"],
    buckets: SECONDS,
    registers: [this.registry],
  });

  countRequest({ method, route, status, milliseconds }: Exchange): void {
    this.requests.inc({ method: METHODS.includes(method) ? method : "other", route, status });
    this.durations.observe({ route }, milliseconds / 1000);
  }

  countError(source: "request" | "indexer", code: string): void {
    this.errors.inc({ source, code });
  }

  countPayment({ kind, amount }: { kind: string; amount: string }): void {
    this.paid.inc({ kind }, Number(amount));
  }

  routes(health: Health): Hono {
    return new Hono().get("/metrics", async (context) => {
      // Made anew each time, so that what cannot be read now is left out, and not shown as it once was.
      const gauges = new Registry();
      for (const [name, value] of Object.entries(await read(health))) {
        if (value !== undefined)
          new Gauge({ name, help: GAUGES[name as keyof Readings], registers: [gauges] }).set(value);
      }
      const text = await Registry.merge([gauges, this.registry]).metrics();
      return context.body(text, 200, { "content-type": this.registry.contentType });
    });
  }

  private counter(name: string, help: string, labelNames: string[]): Counter {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }
}

async function read(health: Health): Promise<Readings> {
  const unknown = (): undefined => undefined;
  const [ready, index, spending, balance] = await Promise.all([
    health.check().catch(unknown),
    health.index?.().catch(unknown),
    health.spending?.().catch(unknown),
    health.sponsorBalance?.().catch(unknown),
  ]);
  const status = index?.silence === null ? undefined : (index?.status ?? undefined);
  return {
    findkit_ready: ready ? 1 : 0,
    findkit_database_up: health.index && (index ? 1 : 0),
    findkit_index_height: status?.height,
    findkit_index_head_height: status?.head,
    findkit_index_lag_blocks: status && Math.max(0, status.head - status.height),
    findkit_index_silence_seconds: index?.silence ?? undefined,
    findkit_sponsor_spent_flow: spending && Number(spending.spent),
    findkit_sponsor_budget_flow: spending && Number(spending.budget),
    findkit_sponsor_balance_flow: balance === undefined ? undefined : Number(balance),
    process_resident_memory_bytes: process.memoryUsage.rss(),
    process_start_time_seconds: Math.round(performance.timeOrigin / 1000),
  };
}
