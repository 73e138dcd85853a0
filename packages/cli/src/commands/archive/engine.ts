import { gateway, gatewayArchivist } from "@exdate/gateway";
import { noticePublisher, publisherArchivist } from "@exdate/notice-publisher";
import { orderBookPurge, purgeArchivist } from "@exdate/order-book-purge";
import type { Archivist, Bus, Host, Loop, Runtime, Service } from "@exdate/runtime";
import { workflow, workflowArchivist } from "@exdate/workflow";
import { idleLoop } from "../../engine/idle-loop.ts";

export interface ServiceRows {
  readonly service: string;
  readonly host: Loop;
  readonly archivist: Archivist;
}

/** Every service's rows. No loop is run, so no clock is claimed. */
export interface Engine {
  readonly bus: Bus;
  readonly workflow: Host;
  readonly services: readonly ServiceRows[];
}

export function engineOn(runtime: Runtime): Engine {
  const rowsOf = (service: Service, archivist: Archivist): ServiceRows => ({
    service: service.name,
    host: idleLoop(service, runtime),
    archivist,
  });
  const first = rowsOf(workflow(), workflowArchivist);
  const services = [
    first,
    rowsOf(orderBookPurge(), purgeArchivist),
    rowsOf(noticePublisher(), publisherArchivist),
    rowsOf(gateway(), gatewayArchivist),
  ];
  return { bus: runtime.bus, workflow: first.host, services };
}
