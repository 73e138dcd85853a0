import { DEFAULT_SETTINGS, type WorkflowSettings } from "@exdate/domain/lifecycle";
import { workflow } from "@exdate/workflow";
import { releasedChecksOf, thresholdsOf } from "../inputs/checks.ts";
import { modelOf } from "../inputs/model.ts";
import { loadRules } from "../inputs/policy.ts";
import type { WorkflowFlags } from "../options/workflow.ts";
import type { Component } from "./component.ts";

export async function workflowSettings(flags: WorkflowFlags): Promise<WorkflowSettings> {
  return {
    ...(await loadRules(flags)),
    cutOffMinutes: flags.cutOffMinutes,
    deadlineMinutes: flags.deadlineMinutes ?? DEFAULT_SETTINGS.deadlineMinutes,
    thresholds: {
      ...(flags.maxPriceMove && { "price-jump": flags.maxPriceMove }),
      ...thresholdsOf(flags),
    },
    model: modelOf(flags),
    releasedChecks: releasedChecksOf(flags),
    approveDecisions: flags.approveDecisions === true,
    approveAnnouncements: flags.approve === "announcements" || flags.approve === "both",
    approvePublication: flags.approve === "publication" || flags.approve === "both",
  };
}

export async function workflowComponent(flags: WorkflowFlags): Promise<Component> {
  return { service: workflow(await workflowSettings(flags)) };
}
