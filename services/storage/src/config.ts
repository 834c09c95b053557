import { ownerReadsSetting } from '@espalier/audit-trail';
import { setting } from '@espalier/config';
import { dataFolderSetting, podLimitSetting, rulesClientsSetting } from '@espalier/host';
import { z } from 'zod';

export const settings = z.object({
  ...dataFolderSetting,
  ESPALIER_POD_QUOTA: setting.size().prefault('10GiB').describe('Most content that one pod may hold.'),
  ESPALIER_MAX_FILE_SIZE: setting.size().prefault('5GiB').describe('Largest file.'),
  ESPALIER_MAX_RDF_SIZE: setting.size().prefault('32MiB').describe('Largest RDF document.'),
  ESPALIER_MAX_METADATA_SIZE: setting
    .size()
    .prefault('1MiB')
    .describe("Largest description resource, and largest body for a container's own triples."),
  // PostgreSQL cannot index a much longer key.
  ESPALIER_MAX_PATH_LENGTH: setting
    .integer(64, 2600)
    .prefault('2000')
    .describe('Longest path within a pod, in bytes once percent-encoded.'),
  ESPALIER_MAX_PATH_DEPTH: setting.integer(1, 256).prefault('64').describe('Most levels in a path within a pod.'),
  ESPALIER_INTERMEDIATE_CONTAINERS: setting
    .choice('create', 'refuse')
    .prefault('create')
    .describe('Whether PUT and PATCH `create` missing ancestors, as Solid requires, or `refuse` with a 409.'),
  ESPALIER_BLOB_GRACE: setting
    .duration()
    .prefault('24h')
    .describe(
      'How long the bytes of a replaced, deleted or abandoned file are kept. It is also the longest that an upload may take.',
    ),
  ESPALIER_GATHER_TIME: setting
    .delay()
    .refine((ms) => ms <= 1000, 'expected at most 1s, as in 50ms')
    .prefault('50ms')
    .describe(
      'Longest that a request to a busy replica waits for others to share its round trips with. `0s` starts each at once, and costs more processor time.',
    ),
  ESPALIER_TRANSFER_SHARE: setting
    .integer(1, 100)
    .prefault('20')
    .describe("Percent of a replica's time that exports and imports may take together while it has other requests."),
  ESPALIER_S3_BUCKET: z
    .string()
    .optional()
    .describe('Existing S3 bucket for large bodies. If unset, they are files in the data folder.'),
  ESPALIER_S3_ENDPOINT: setting.baseUrl().optional().describe("URL of the S3 server, if it is not Amazon's."),
  ESPALIER_S3_REGION: z.string().default('us-east-1').describe("The bucket's region."),
  ESPALIER_S3_ACCESS_KEY_ID: z
    .string()
    .optional()
    .describe("Access key. If unset, the AWS SDK's own sources are used, such as a pod's role."),
  ESPALIER_S3_SECRET_ACCESS_KEY: z.string().optional().describe('Its secret.'),
  ESPALIER_S3_PREFIX: z.string().optional().describe("What every object's key begins with."),
  ...ownerReadsSetting,
  ...podLimitSetting,
  ...rulesClientsSetting,
});
