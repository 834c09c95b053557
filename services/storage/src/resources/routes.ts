import type { AccessLog } from '@espalier/access-log';
import { answerOptions, contentTypeOf, link, methodNotAllowed } from '@espalier/http';
import { NS } from '@espalier/rdf';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { type DeleteDeps, deleteRoute } from './delete.route.ts';
import type { Gather } from './gathering.ts';
import { type GetDeps, getRoute } from './get.route.ts';
import { methodsOf, podLinks, setMethodHeaders } from './headers.ts';
import { type PatchDeps, patchRoute } from './patch.route.ts';
import { type PostDeps, postRoute } from './post.route.ts';
import { type PutDeps, putRoute } from './put.route.ts';
import type { Handler } from './route.ts';
import { parseTarget, type Target } from './target.ts';

export type ResourceDeps = GetDeps &
  PutDeps &
  PostDeps &
  PatchDeps &
  DeleteDeps & { logged: AccessLog; gather: Gather; onRequest: () => void };

const ACTIONS: Record<string, string> = { GET: 'resource.read', HEAD: 'resource.read', DELETE: 'resource.delete' };

/** What every request for a resource has in common, before the handler of its method. */
export function resourceRoutes(app: FastifyInstance, deps: ResourceDeps): void {
  const { urls } = deps;
  const url = `${urls.prefix}*`;
  const get = getRoute(deps);
  const handlers = new Map<string, Handler>([
    ['GET', get],
    ['HEAD', get],
    ['PUT', putRoute(deps)],
    ['POST', postRoute(deps)],
    ['PATCH', patchRoute(deps)],
    ['DELETE', deleteRoute(deps)],
  ]);
  // Route parameters are decoded, which would merge `a%2Fb` with `a/b`.
  const targetOf = (request: FastifyRequest): Target => parseTarget(request.url.slice(urls.prefix.length), deps.paths);

  // The answer depends on the URL's shape alone, as it is given to anyone.
  app.options(url, (request, reply) => {
    let target: Target;
    try {
      target = targetOf(request);
    } catch {
      // A browser shows an app the real error only if the preflight passes.
      return answerOptions(request, reply, []);
    }
    const isRoot = target.key === '' && target.isContainer;
    reply.header(
      'link',
      [...(isRoot ? [link(`${NS.pim}Storage`, 'type')] : []), podLinks(urls, target.pod)].join(', '),
    );
    setMethodHeaders(reply, target);
    return answerOptions(request, reply, methodsOf(target));
  });

  app.route({
    url,
    method: app.supportedMethods.filter((method) => method !== 'OPTIONS'),
    async handler(request, reply) {
      const target = targetOf(request);
      reply.header('link', podLinks(urls, target.pod));
      deps.onRequest();
      return deps.gather(() =>
        deps.logged(request.raw, ACTIONS[request.method] ?? 'resource.write', (attempt) => {
          const handler = handlers.get(request.method);
          if (!handler) throw methodNotAllowed(methodsOf(target));
          if (['PUT', 'POST', 'PATCH'].includes(request.method)) contentTypeOf(request);
          return handler({ request, reply, target, ...attempt });
        }),
      );
    },
  });
}
