export { PlanError, type PlanAction, type PlanIssue } from './plan-error'
export { schema, type SchemaOptions, type SchemaPlugin } from './schema'
