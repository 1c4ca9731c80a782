export { composePlugins } from './compose'
export { namespacePluginHooks } from './namespace'
export { pipeline, type Pipeline, type PipelineOptions } from './pipeline'
